package org.stepcheck;

import org.stepcheck.part21.ReadOptions;
import org.stepcheck.policy.Policy;

/** What a {@link StepCheck.Builder} collected. */
record Settings(ReadOptions reading, boolean syntaxOnly, Policy policy, Progress progress) {}
