/**
 * The Perpwire client. It is open, so that serialisers and {@code perpwire-redis} reach as much of
 * it as they do on the class path.
 */
open module dev.perpwire {
  requires transitive dev.perpwire.generated;
  requires transitive com.google.gson;
  requires transitive okhttp3;
  requires transitive org.jspecify;
  requires org.bouncycastle.provider;
  requires org.slf4j;

  exports dev.perpwire;
  exports dev.perpwire.broker;
  exports dev.perpwire.edgex;
  exports dev.perpwire.exapi;
}
