package dev.perpwire.sandbox.internal;

/** The throw-away credentials of a sandbox's one account. */
public record Keys(
    String accountId, String apiKey, String secret, String passphrase, String privateKey) {}
