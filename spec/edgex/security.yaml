# What a V2 request is signed with.

Signed:
  ApiKey: []
  Passphrase: []
  Timestamp: []
  Signature: []

# For a read that is public until it names an account.
Optional:
  - {}
  - $ref: '#/Signed'
