package org.stepcheck.schema;

import java.util.List;

/** A UNIQUE rule, named {@code owner.label}, over a joint key. */
public record UniqueRule(String name, List<Attribute> key) {}
