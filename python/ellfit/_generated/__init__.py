"""All that follows from the C header.

Generated from ellfit.h by tools/regenerate; do not edit.
"""
