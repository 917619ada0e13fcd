package dev.lenient.internal.host.javac.net;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.CompletionFailure;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.ModuleSymbol;
import com.sun.tools.javac.code.Symtab;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.Type.ArrayType;
import com.sun.tools.javac.code.Types;
import com.sun.tools.javac.comp.Check;
import com.sun.tools.javac.util.Context;
import com.sun.tools.javac.util.Name;
import com.sun.tools.javac.util.Names;
import dev.lenient.internal.compiler.access.Releases;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;

/**
 * Has the JVM's own verifier judge one class. The class is linked and never initialized, and it
 * meets only the JDK and empty outlines of other classes, so none of the user's code can run.
 */
final class ClassVerifier {
  private static final int MINOR_VERSION_AT = 4;
  private static final int MAJOR_VERSION_AT = 6;
  private static final int NEWEST_MAJOR_VERSION = Releases.newestClassFile();

  private final Symtab symbols;
  private final Names names;
  private final Types types;
  private final Check check;

  ClassVerifier(Context context) {
    this.symbols = Symtab.instance(context);
    this.names = Names.instance(context);
    this.types = Types.instance(context);
    this.check = Check.instance(context);
  }

  /** Why the JVM rejects the class; null if it does not, or if this JVM cannot tell. */
  @SuppressWarnings("ReturnValueIgnored") // Listing its fields links a class, and so verifies it.
  @Nullable LinkageError faultOf(ClassSymbol type, byte[] bytes) {
    if (type.owner instanceof ModuleSymbol || isPartOfThisJvm(type.packge().modle)) {
      return null;
    }
    try {
      new Sandbox(type.packge().modle).define(loadable(bytes)).getFields();
      return null;
    } catch (NoClassDefFoundError | IllegalAccessError | SecurityException e) {
      // These depend on the class path and the flags that the program will be run with.
      return null;
    } catch (LinkageError e) {
      return e;
    }
  }

  private static boolean isPartOfThisJvm(ModuleSymbol module) {
    return !module.isUnnamed()
        && !module.isNoModule()
        && ModuleLayer.boot().findModule(module.name.toString()).isPresent();
  }

  /** A class may be meant for a newer JVM than this one, or use preview features. */
  private static byte[] loadable(byte[] bytes) {
    ByteBuffer copy = ByteBuffer.wrap(bytes.clone());
    short major = (short) Math.min(copy.getShort(MAJOR_VERSION_AT), NEWEST_MAJOR_VERSION);
    return copy.putShort(MINOR_VERSION_AT, (short) 0).putShort(MAJOR_VERSION_AT, major).array();
  }

  /** All that the verifier asks about another class: its supertypes, and what is final. */
  private byte[] outline(ClassSymbol type) {
    ClassWriter outline = new ClassWriter(0);
    long flags = type.flags();
    outline.visit(
        Opcodes.V17,
        Opcodes.ACC_PUBLIC
            | (type.isInterface()
                ? Opcodes.ACC_INTERFACE | Opcodes.ACC_ABSTRACT
                : (int) (flags & Flags.FINAL)),
        internalName(type.type),
        null,
        internalName(type.isInterface() ? symbols.objectType : types.supertype(type.type)),
        types.interfaces(type.type).map(ClassVerifier::internalName).toArray(new String[0]));
    for (Symbol member : type.members().getSymbols()) {
      long kept = member.flags() & (Flags.AccessFlags | Flags.STATIC | Flags.FINAL);
      if (member instanceof MethodSymbol
          && (kept & (Flags.PRIVATE | Flags.STATIC | Flags.FINAL)) == Flags.FINAL) {
        String signature = descriptor(member.erasure(types));
        outline.visitMethod(
            (int) kept | Opcodes.ACC_NATIVE, member.name.toString(), signature, null, null);
      }
    }
    return outline.toByteArray();
  }

  private static String internalName(Type type) {
    return type.tsym.flatName().toString().replace('.', '/');
  }

  private static String descriptor(Type erased) {
    return switch (erased.getTag()) {
      case METHOD ->
          "("
              + erased.getParameterTypes().map(ClassVerifier::descriptor).toString("")
              + ")"
              + descriptor(erased.getReturnType());
      case ARRAY -> "[" + descriptor(((ArrayType) erased).elemtype);
      case BOOLEAN -> "Z";
      case LONG -> "J";
      case BYTE, CHAR, SHORT, INT, FLOAT, DOUBLE, VOID -> erased.getTag().name().substring(0, 1);
      default -> "L" + internalName(erased) + ";";
    };
  }

  private final class Sandbox extends ClassLoader {
    private final ModuleSymbol module;

    Sandbox(ModuleSymbol module) {
      super(getPlatformClassLoader());
      this.module = module;
    }

    Class<?> define(byte[] bytes) {
      return defineClass(null, bytes, 0, bytes.length);
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
      try {
        ClassSymbol type = symbolNamed(names.fromString(name));
        if (type != null) {
          return define(outline(type));
        }
      } catch (CompletionFailure | ClassFormatError e) {
        throw new ClassNotFoundException(name, e);
      }
      throw new ClassNotFoundException(name);
    }

    private @Nullable ClassSymbol symbolNamed(Name name) {
      ClassSymbol compiled = check.getCompiled(module, name);
      if (compiled != null) {
        return compiled;
      }
      for (ClassSymbol known : symbols.getClassesForName(name)) {
        if (known.classfile != null && !known.type.isErroneous()) {
          return known;
        }
      }
      return null;
    }
  }
}
