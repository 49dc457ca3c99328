package org.stepcheck.schema;

/** A way of being used: by instances of an entity, through one of its attributes. */
public record Role(EntityType entity, Attribute attribute) {}
