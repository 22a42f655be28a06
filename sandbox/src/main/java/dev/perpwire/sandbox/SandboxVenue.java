package dev.perpwire.sandbox;

/** The venues that a {@link Sandbox} can play. */
public enum SandboxVenue {
  /** BHEX and its white labels. */
  BHEX,
  /** Batonex and ATNirex. */
  ACE,
  /** DOEX. */
  DOEX,
  /** edgeX on StarkEx. */
  EDGEX_V1,
  /** edgeX with HMAC requests and EIP-712 orders. */
  EDGEX_V2
}
