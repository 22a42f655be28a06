# Applies to the built documents. Each rule named here needs a fault in rules/broken*.yaml that trips it.
extends: [recommended-strict]
plugins: [rules/plugin.js]
telemetry: "off"

async3Rules:
  # Channel names are keys for code, like operation ids. The project's contact is its repository.
  channels-kebab-case: "off"
  info-contact: "off"
  # It would have every operation name a scheme, public ones too. perpwire/stream-security takes its place.
  security-defined: "off"

rules:
  operation-description: error
  parameter-description: error
  no-invalid-media-type-examples:
    severity: error
    allowAdditionalProperties: false
  no-invalid-parameter-examples:
    severity: error
    allowAdditionalProperties: false
  no-invalid-schema-examples:
    severity: error
    allowAdditionalProperties: false

  perpwire/openapi-version: error
  perpwire/self-contained: error
  perpwire/known-extensions: error

  perpwire/java-method-name: error
  perpwire/operation-facts: error
  perpwire/stated-security: error
  perpwire/optional-signing: error
  perpwire/error-responses: error
  perpwire/examples: error
  perpwire/comma-lists: error
  perpwire/write-reply-not-empty: error
  perpwire/paging: error

  perpwire/described: error
  perpwire/no-floats: error
  perpwire/numbers-as-text: error
  perpwire/ids-are-strings: error
  perpwire/named-types: error
  perpwire/enum-values: error
  perpwire/named-columns: error
  perpwire/alias-target: error
  perpwire/envelope-allows-null: error

  perpwire/true-formats: error
  perpwire/portable-patterns: error
  perpwire/open-replies: error

  perpwire/stream-facts: error
  perpwire/stream-security: error
  perpwire/message-examples: error
  perpwire/messages-used: error
