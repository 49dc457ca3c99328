package org.stepcheck.eval.node;

import org.jspecify.annotations.Nullable;
import org.stepcheck.eval.Evaluator;
import org.stepcheck.eval.proof.NoProof;
import org.stepcheck.eval.value.Aggregate;
import org.stepcheck.eval.value.ArrayMembers;
import org.stepcheck.eval.value.BuiltInstance;
import org.stepcheck.eval.value.EntityValue;
import org.stepcheck.eval.value.Indeterminate;
import org.stepcheck.eval.value.IntegerValue;
import org.stepcheck.eval.value.Members;
import org.stepcheck.eval.value.StringValue;
import org.stepcheck.eval.value.Truth;
import org.stepcheck.eval.value.TypeNaming;
import org.stepcheck.eval.value.TypeTest;
import org.stepcheck.eval.value.Value;
import org.stepcheck.schema.EntityType;
import org.stepcheck.schema.TypeSet;

/** TYPEOF, and the two idioms around it that fold to bit tests. */
public final class TypeNodes {
  private TypeNodes() {}

  public static final class TypeOf extends Node {
    public final Node operand;
    public final TypeNaming naming;

    public TypeOf(Node operand, TypeNaming naming) {
      this.operand = operand;
      this.naming = naming;
    }

    @Override
    public Value evaluate(Evaluator evaluator, Value[] frame) {
      Value value = operand.evaluate(evaluator, frame);
      return value instanceof EntityValue entity && evaluator.typesOf(entity) == null
          ? Aggregate.EMPTY_SET
          : naming.typeOf(value);
    }
  }

  /** Gives a plain instance of one entity if the operand has a value, and otherwise {@code ?}. */
  public static final class PlainInstance extends Node {
    private final Node operand;
    private final Value plain;

    public PlainInstance(Node operand, EntityType entity) {
      this.operand = operand;
      plain = new BuiltInstance(entity.typeSet(), new Value[entity.typeSet().slots().size()]);
    }

    @Override
    public Value evaluate(Evaluator evaluator, Value[] frame) {
      return operand.evaluate(evaluator, frame).exists() ? plain : Indeterminate.NONE;
    }
  }

  /** {@code 'S.X' IN TYPEOF(e)}. */
  public static final class IsOfType extends LogicalNode {
    public final TypeTest test;
    public final Node operand;

    public IsOfType(TypeTest test, Node operand) {
      this.test = test;
      this.operand = operand;
    }

    @Override
    public Truth test(Evaluator evaluator, Value[] frame) {
      Value value = operand.evaluate(evaluator, frame);
      if (value instanceof EntityValue entity) {
        TypeSet types = evaluator.typesOf(entity);
        return Truth.of(types != null && test.holds(types));
      }
      return Truth.of(test.holds(value));
    }
  }

  /** {@code SIZEOF(names * TYPEOF(e))}. */
  public static final class CountTypes extends Node {
    /** The tests for one set of names, which is nearly always the same from call to call. */
    private record Tests(Members names, TypeTest[] tests) {}

    public final Node names;
    public final TypeOf typeOf;
    private @Nullable Tests last;

    public CountTypes(Node names, TypeOf typeOf) {
      this.names = names;
      this.typeOf = typeOf;
    }

    @Override
    public Value evaluate(Evaluator evaluator, Value[] frame) {
      Value wanted = names.evaluate(evaluator, frame);
      Value value = typeOf.operand.evaluate(evaluator, frame);
      if ((value instanceof EntityValue entity && evaluator.typesOf(entity) == null)
          || !(wanted instanceof Aggregate aggregate)) {
        return Indeterminate.NONE;
      }
      Tests known = last;
      if (known == null || known.names() != aggregate.members()) {
        known = testsFor(aggregate);
      }
      int count = 0;
      for (TypeTest test : known.tests()) {
        count += test.holds(value) ? 1 : 0;
      }
      return IntegerValue.of(count);
    }

    /** One test for each name in the aggregate. */
    public TypeTest[] testsOf(Value written) {
      if (!(written instanceof Aggregate aggregate)) {
        throw new NoProof();
      }
      return testsFor(aggregate).tests();
    }

    private Tests testsFor(Aggregate aggregate) {
      Members distinct = aggregate.distinctMembers();
      TypeTest[] tests = new TypeTest[distinct.size()];
      for (int i = 0; i < tests.length; i++) {
        tests[i] =
            distinct.get(i) instanceof StringValue name
                ? typeOf.naming.test(name.text())
                : TypeTest.NEVER;
      }
      Tests made = new Tests(aggregate.members(), tests);
      // Other members may hold on to a file, which this node outlives.
      if (aggregate.members() instanceof ArrayMembers) {
        last = made;
      }
      return made;
    }
  }
}
