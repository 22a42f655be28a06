/**
 * Holds each order against the {@link dev.perpwire.RiskLimits}. {@code RiskCheck} lists the steps.
 */
package dev.perpwire.internal.risk;
