package dev.perpwire.redis;

import org.junit.jupiter.api.extension.ConditionEvaluationResult;
import org.junit.jupiter.api.extension.ExecutionCondition;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Leaves a test class out where there is no server to run. */
final class NeedsRedis implements ExecutionCondition {
  @Override
  public ConditionEvaluationResult evaluateExecutionCondition(ExtensionContext context) {
    return TestRedis.leavesOut(context.getRequiredTestClass().getSimpleName())
        ? ConditionEvaluationResult.disabled("no redis-server")
        : ConditionEvaluationResult.enabled(null);
  }
}
