# The recommended rules, with each warning as an error.
extends: [recommended-strict]
rules:
  # It does not see references in x-input, and a spec of models alone has no paths.
  no-unused-components: off
