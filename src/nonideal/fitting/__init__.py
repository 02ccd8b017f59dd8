"""Fits of the `virial` closure. Importing any module here may load CoolProp."""
