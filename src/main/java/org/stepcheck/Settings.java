package org.stepcheck;

import org.jspecify.annotations.Nullable;
import org.stepcheck.catalog.SchemaCatalog;
import org.stepcheck.part21.ReadOptions;
import org.stepcheck.policy.Baseline;
import org.stepcheck.policy.Policy;
import org.stepcheck.rule.RuleOptions;

/** What a {@link StepCheck.Builder} collected. */
record Settings(
    ReadOptions reading,
    SchemaCatalog catalog,
    Rulebooks rulebooks,
    RuleOptions rules,
    boolean arm,
    boolean syntaxOnly,
    boolean requireComplete,
    Policy policy,
    @Nullable Baseline baseline,
    Progress progress) {}
