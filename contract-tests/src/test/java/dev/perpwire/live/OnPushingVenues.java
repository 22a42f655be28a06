package dev.perpwire.live;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Runs a test on one broker and one edgeX version. The campaign covers their relatives. */
@Retention(RetentionPolicy.RUNTIME)
@ParameterizedTest
@EnumSource(names = {"ACE", "EDGEX_V2"})
@interface OnPushingVenues {}
