"""The one place that reads and writes users' files.

Import from the modules: mechanism loading uses `text` and `yaml_limits`, and must not pay for the rest.
"""
