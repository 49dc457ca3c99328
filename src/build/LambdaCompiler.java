import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_PRIVATE;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ACC_SYNTHETIC;
import static org.objectweb.asm.Opcodes.H_INVOKEINTERFACE;
import static org.objectweb.asm.Opcodes.H_INVOKESTATIC;
import static org.objectweb.asm.Opcodes.H_NEWINVOKESPECIAL;
import static org.objectweb.asm.Opcodes.INVOKEINTERFACE;
import static org.objectweb.asm.Opcodes.INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.INVOKEVIRTUAL;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.commons.Method;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * A step of the build: gives each lambda and method reference a class file. The JVM would otherwise
 * make and link those classes at every start, which takes a tenth of a small check.
 */
public final class LambdaCompiler {
  private static final String INFIX = "$$Lambda";
  private static final String FACTORY = "of";

  private final Path folder;
  private final Map<String, ClassNode> classes = new TreeMap<>();

  private LambdaCompiler(Path folder) {
    this.folder = folder;
  }

  /** The argument is the folder of compiled classes. A second run changes nothing. */
  public static void main(String[] arguments) throws IOException {
    new LambdaCompiler(Path.of(arguments[0])).run();
  }

  private void run() throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.filter(path -> path.toString().endsWith(".class")).toList()) {
        ClassNode type = new ClassNode();
        new ClassReader(Files.readAllBytes(file)).accept(type, 0);
        classes.put(type.name, type);
      }
    }
    List<ClassNode> all = List.copyOf(classes.values());
    for (ClassNode type : all) {
      if (isLeftOver(type)) {
        Files.delete(fileOf(type.name));
      }
    }
    for (ClassNode type : all) {
      compileLambdasOf(type);
    }
  }

  /** Whether the class was made for code that has since been compiled again, or is gone. */
  private boolean isLeftOver(ClassNode type) {
    List<String> nest = hostOf(type).nestMembers;
    return type.name.contains(INFIX) && (nest == null || !nest.contains(type.name));
  }

  private ClassNode hostOf(ClassNode type) {
    return type.nestHostClass == null ? type : classes.getOrDefault(type.nestHostClass, type);
  }

  /** Each new class joins the nest of its caller, whose private methods it may then call. */
  private void compileLambdasOf(ClassNode caller) throws IOException {
    ClassNode host = hostOf(caller);
    int count = 0;
    for (MethodNode method : caller.methods) {
      for (AbstractInsnNode instruction : method.instructions.toArray()) {
        if (instruction instanceof InvokeDynamicInsnNode site
            && site.bsm.getOwner().equals("java/lang/invoke/LambdaMetafactory")
            && site.bsm.getName().equals("metafactory")) {
          String name = caller.name + INFIX + ++count;
          Files.write(fileOf(name), new LambdaClass(name, site).bytes(host));
          host.visitNestMember(name);
          method.instructions.set(site, new MethodInsnNode(INVOKESTATIC, name, FACTORY, site.desc));
        }
      }
    }
    if (count > 0) {
      write(caller);
      write(host);
    }
  }

  private void write(ClassNode type) throws IOException {
    ClassWriter writer = new ClassWriter(0);
    type.accept(writer);
    Files.write(fileOf(type.name), writer.toByteArray());
  }

  private Path fileOf(String className) {
    return folder.resolve(className + ".class");
  }

  /** Holds the captured values, and passes them with its own arguments to the lambda's body. */
  private static final class LambdaClass {
    private static final Type OBJECT = Type.getType(Object.class);

    private final ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    private final InvokeDynamicInsnNode site;
    private final Type self;
    private final Type[] captured;
    private final Method constructor;

    LambdaClass(String name, InvokeDynamicInsnNode site) {
      this.site = site;
      self = Type.getObjectType(name);
      captured = Type.getArgumentTypes(site.desc);
      constructor = new Method("<init>", Type.VOID_TYPE, captured);
    }

    byte[] bytes(ClassNode host) {
      writer.visit(
          host.version,
          ACC_FINAL | ACC_SYNTHETIC,
          self.getInternalName(),
          null,
          OBJECT.getInternalName(),
          new String[] {Type.getReturnType(site.desc).getInternalName()});
      writer.visitNestHost(host.name);
      addConstructor();
      addFactory();
      addCall((Type) site.bsmArgs[0], (Handle) site.bsmArgs[1], (Type) site.bsmArgs[2]);
      return writer.toByteArray();
    }

    private void addConstructor() {
      GeneratorAdapter code = new GeneratorAdapter(ACC_PRIVATE, constructor, null, null, writer);
      code.loadThis();
      code.invokeConstructor(OBJECT, Method.getMethod("void <init>()"));
      for (int i = 0; i < captured.length; i++) {
        writer.visitField(
            ACC_PRIVATE | ACC_FINAL, field(i), captured[i].getDescriptor(), null, null);
        code.loadThis();
        code.loadArg(i);
        code.putField(self, field(i), captured[i]);
      }
      finish(code);
    }

    private void addFactory() {
      GeneratorAdapter code =
          new GeneratorAdapter(ACC_STATIC, new Method(FACTORY, site.desc), null, null, writer);
      code.newInstance(self);
      code.dup();
      code.loadArgs();
      code.invokeConstructor(self, constructor);
      finish(code);
    }

    /**
     * Implements the interface's method.
     *
     * @param erased its type as declared
     * @param exact its type with the type arguments filled in
     */
    private void addCall(Type erased, Handle body, Type exact) {
      Method method = new Method(site.name, erased.getDescriptor());
      GeneratorAdapter code = new GeneratorAdapter(ACC_PUBLIC, method, null, null, writer);
      Type owner = Type.getObjectType(body.getOwner());
      Type result = Type.getReturnType(body.getDesc());
      List<Type> wanted = new ArrayList<>(List.of(Type.getArgumentTypes(body.getDesc())));
      if (body.getTag() == H_NEWINVOKESPECIAL) {
        code.newInstance(owner);
        code.dup();
        result = owner;
      } else if (body.getTag() != H_INVOKESTATIC) {
        wanted.add(0, owner);
      }
      for (int i = 0; i < captured.length; i++) {
        code.loadThis();
        code.getField(self, field(i), captured[i]);
      }
      for (int i = 0; i < erased.getArgumentCount(); i++) {
        code.loadArg(i);
        convert(code, erased.getArgumentTypes()[i], exact.getArgumentTypes()[i]);
        convert(code, exact.getArgumentTypes()[i], wanted.get(captured.length + i));
      }
      code.visitMethodInsn(
          opcodeOf(body), body.getOwner(), body.getName(), body.getDesc(), body.isInterface());
      if (erased.getReturnType().getSort() != Type.VOID) {
        convert(code, result, erased.getReturnType());
      }
      finish(code);
    }

    private static int opcodeOf(Handle body) {
      return switch (body.getTag()) {
        case H_INVOKESTATIC -> INVOKESTATIC;
        case H_NEWINVOKESPECIAL -> INVOKESPECIAL;
        case H_INVOKEINTERFACE -> INVOKEINTERFACE;
        default -> INVOKEVIRTUAL;
      };
    }

    private static void convert(GeneratorAdapter code, Type from, Type to) {
      if (isPrimitive(from) && isPrimitive(to)) {
        code.cast(from, to);
      } else if (isPrimitive(from)) {
        code.valueOf(from);
      } else if (isPrimitive(to) && from.equals(Type.getType(Character.class))) {
        code.unbox(Type.CHAR_TYPE);
        code.cast(Type.CHAR_TYPE, to);
      } else if (isPrimitive(to)) {
        code.unbox(to);
      } else if (!from.equals(to)) {
        code.checkCast(to);
      }
    }

    private static boolean isPrimitive(Type type) {
      return type.getSort() < Type.ARRAY;
    }

    private static String field(int index) {
      return "captured" + index;
    }

    private static void finish(GeneratorAdapter code) {
      code.returnValue();
      code.endMethod();
    }
  }
}
