"""From YAML to a closure's constants: identification, look-up, estimation and validation."""
