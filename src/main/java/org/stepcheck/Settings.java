package org.stepcheck;

import org.stepcheck.catalog.SchemaCatalog;
import org.stepcheck.part21.ReadOptions;
import org.stepcheck.policy.Policy;

/** What a {@link StepCheck.Builder} collected. */
record Settings(
    ReadOptions reading,
    SchemaCatalog catalog,
    boolean syntaxOnly,
    boolean requireComplete,
    Policy policy,
    Progress progress) {}
