// Step 1: a method's scopes, and the further methods that defaults and keywords make.
import { isExpr, type Node } from "../../syntax/ast.js";
import { arg, declaredByPattern, patternNames } from "../../syntax/shapes.js";
import { contains, mentions } from "../../syntax/walk.js";
import {
  again,
  assign,
  block,
  builtin,
  call,
  callBuiltin,
  conditional,
  constant,
  construct,
  declareLocal,
} from "../build.js";
import { lambdaWithoutParameters, nameAt, NOTHING, primitive, scope, temp } from "../build.js";
import type { Construct, Core, If, Lambda, Method, Name, Temp } from "../core.js";
import { assignTo } from "./assignment.js";
import { isNamed, isNameLike, isUnderscore, nameOf, type Context } from "./context.js";
import { symbolConstant } from "./literals.js";
import type { Heading, Parameter } from "./parameters.js";
import { bindTypeVariable, type TypeVariable } from "./type-expressions.js";

/** One definition as the methods it stands for: a short one for each omitted default, and then the full one. */
export function methodsOf(heading: Heading, body: Node, at: Node, context: Context): Method[] {
  const builder = new MethodBuilder(heading, construct("function", at), context);
  const methods: Method[] = [];
  heading.positional.forEach((parameter, index) => parameter.default && methods.push(builder.shortMethod(index)));
  methods.push(
    heading.keywords.length > 0 ? builder.keywordMethod(body) : builder.bodyMethod(heading.positional, body),
  );
  return methods;
}

class MethodBuilder {
  constructor(
    private readonly heading: Heading,
    private readonly of: Construct,
    private readonly context: Context,
  ) {}

  /** The method that holds the code as written. */
  bodyMethod(parameters: readonly Parameter[], body: Node): Method {
    const { heading, context } = this;
    const steps: Core[] = [];
    const returnType = heading.returnType && temp();
    if (returnType && heading.returnType) steps.push(assign(returnType, context.desugar(heading.returnType)));
    for (const { name, pattern } of parameters) {
      if (!pattern) continue;
      steps.push(...declaredByPattern(pattern).map((each) => declareLocal(again(each), "function.argument")));
      steps.push(assignTo(pattern, again(name), context), NOTHING);
    }
    steps.push(context.desugar(body));
    return this.method(parameters, heading.typeVariables, block(steps), returnType, false);
  }

  /** Takes the first `count` arguments and calls the function again with more. A default sees only those before it. */
  shortMethod(count: number): Method {
    const { positional, keywords } = this.heading;
    const given = positional.slice(0, count);
    const omitted = positional.slice(count).filter((each) => each.default);
    const isChained = omitted.some((each) => omitted.some((other) => dependsOn(each.default!, other)));
    const defaults = (isChained ? omitted.slice(0, 1) : omitted).map((each) => this.defaultOf(each));
    const forwardedKeywords = keywords.length > 0 ? primitive("given-keywords", [], this.of) : null;
    const forward = call(
      primitive("self", [], this.of),
      [...given.map((each) => this.passOn(each)), ...defaults],
      this.of,
      forwardedKeywords,
    );
    return {
      ...this.method(given, this.typeVariablesOf(given), forward, null, true),
      acceptsKeywords: keywords.length > 0,
    };
  }

  /** Binds the keywords, and then calls the body with them. */
  keywordMethod(body: Node): Method {
    const { positional, keywords } = this.heading;
    const named = keywords.filter((each) => !each.variadic);
    const rest = keywords.filter((each) => each.variadic).map((each) => ({ ...each, type: null, variadic: false }));
    const bodyMethod = this.bodyMethod([...named, ...rest, ...positional], body);

    const others = temp();
    const names = named.map((each) => symbolConstant(each.name.name));
    const finish = block([
      assign(others, primitive("other-keywords", [constant(rest.length > 0), ...names], this.of)),
      primitive(
        "call-body",
        [
          ...named.map(({ name }) => forwardingName(name)),
          ...rest.map(() => others),
          ...positional.map((each) => this.passOn(each)),
        ],
        this.of,
      ),
    ]);
    const bindings = this.context.switches.sequentialKeywords
      ? this.bindInTurn(named, finish)
      : this.bindTogether(named, finish);
    const method = this.method(positional, this.typeVariablesOf(positional), bindings, null, true);
    return { ...method, acceptsKeywords: true, body: bodyMethod };
  }

  /** As a `let` header would. */
  private bindInTurn(keywords: readonly Parameter[], finish: Core): Core {
    const bindings = keywords.map((keyword) => ({
      name: keyword.name,
      value: temp(),
      found: this.keywordValue(keyword),
    }));
    return bindings.reduceRight((inner, { name, value, found }) => {
      const bind = [declareKeyword(name), assign(forwardingName(name), value), inner];
      return scope(this.of, block([assign(value, found), scope(this.of, block(bind))]));
    }, finish);
  }

  /** In one scope: first those that were given, and then the defaults. */
  private bindTogether(keywords: readonly Parameter[], finish: Core): Core {
    const steps = keywords.map((keyword) => ({ name: keyword.name, ...this.keywordValue(keyword) }));
    const given = steps.map(({ name, test, then }) => conditional(test, assign(forwardingName(name), then), NOTHING));
    const defaults = steps.map(({ name, test, otherwise }) =>
      conditional(test, NOTHING, assign(forwardingName(name), otherwise)),
    );
    return scope(this.of, block([...keywords.map(({ name }) => declareKeyword(name)), ...given, ...defaults, finish]));
  }

  private keywordValue(keyword: Parameter): If {
    const { name, type } = keyword;
    const key = symbolConstant(name.name);
    const known = this.typeVariablesOf(this.heading.positional);
    // A type that only the keywords determine is checked by the body's own signature.
    const isCheckable =
      type && this.heading.typeVariables.every((each) => known.includes(each) || !mentions(type, each.name.name));
    const given = primitive("keyword", isCheckable ? [key, this.context.desugar(type)] : [key], name);
    const fallback = keyword.default
      ? this.context.desugar(keyword.default)
      : primitive("missing-keyword", [key], name);
    return conditional(primitive("has-keyword", [key], name), given, fallback);
  }

  private passOn({ name, variadic }: Parameter): Core {
    const value = this.context.switches.underscoreIsPassedOn ? forwardingName(name) : again(name);
    return variadic ? { kind: "splat", value } : value;
  }

  private defaultOf(parameter: Parameter): Core {
    const written = parameter.default!;
    return isExpr(written, "...")
      ? { kind: "splat", value: this.context.desugar(arg(written, 0)) }
      : this.context.desugar(written);
  }

  /** The `where` variables that these parameters can determine. */
  private typeVariablesOf(parameters: readonly Parameter[]): TypeVariable[] {
    const { typeVariables, callee } = this.heading;
    return typeVariables.filter(({ name }, index) => {
      const laterBounds = typeVariables.slice(index + 1).flatMap((each) => [each.lower, each.upper]);
      const types = [callee, ...parameters.map((each) => each.type), ...laterBounds];
      return types.some((type) => type && mentions(type, name.name));
    });
  }

  private method(
    parameters: readonly Parameter[],
    typeVariables: readonly TypeVariable[],
    body: Core,
    returnType: Temp | null,
    forwards: boolean,
  ): Method {
    const { callee } = this.heading;
    const self = isExpr(callee ?? undefined, "::") ? patternNames(callee!)[0] : undefined;
    const lambda: Lambda = {
      role: "method",
      self: self ? nameOf(self) : null,
      parameters: parameters.map(({ name, hasName }) =>
        forwards ? forwardingName(name) : nameAt(name.name, name, !hasName),
      ),
      staticParameters: typeVariables.map((each) => again(each.name)),
      returnType,
      scope: scope(this.of, body),
      captures: [],
      globalEffects: [],
    };
    const variadic = parameters.at(-1)?.variadic ?? false;
    return {
      signature: this.signature(parameters, typeVariables),
      lambda,
      variadic,
      acceptsKeywords: false,
      body: null,
    };
  }

  private signature(parameters: readonly Parameter[], typeVariables: readonly TypeVariable[]): Lambda | null {
    const { context, of } = this;
    const { callee } = this.heading;
    const owner = !callee || isNameLike(callee) ? null : isExpr(callee, "::") ? callee.args.at(-1) : callee;
    if (!owner && typeVariables.length === 0 && parameters.every((each) => !each.type)) return null;

    const describe = (): Core => {
      const variables = callBuiltin(
        "tuple",
        typeVariables.map((each) => again(each.name)),
        of,
      );
      const types = parameters.map((each) => this.typeOf(each));
      return callBuiltin("tuple", [owner ? context.desugar(owner) : NOTHING, variables, ...types], of);
    };
    const bindings = typeVariables.map((each) => bindTypeVariable(each, of, "function.static-parameter", context));
    return lambdaWithoutParameters(
      "signature",
      scope(
        of,
        bindings.reduceRight((inner, bind) => bind(inner), describe()),
      ),
    );
  }

  /** For a variadic parameter, the type of each argument, or the whole `Vararg` if it has a length. */
  private typeOf({ type }: Parameter): Core {
    if (!type) return builtin("Any", this.of);
    if (isNamed(type, "Vararg")) return block([this.context.desugar(type), builtin("Any", this.of)]);
    if (!isExpr(type, "curly") || !isNamed(type.args[0], "Vararg")) return this.context.desugar(type);
    return type.args.length === 2 ? block(type.args.map(this.context.desugar)) : this.context.desugar(type);
  }
}

/** Whether a default uses any name that is written in a parameter, such as the `T` of `::Type{T}`. */
function dependsOn(value: Node, { name, type, pattern }: Parameter): boolean {
  const parts = [name, type, pattern];
  return contains(value, (node) => node.kind === "symbol" && parts.some((part) => part && mentions(part, node.name)));
}

/** A method that only hands its arguments on must be able to read them, even one named `_`. */
function forwardingName(name: Parameter["name"]): Name {
  return nameAt(isUnderscore(name.name) ? `#${name.line}:${name.column}#` : name.name, name, true);
}

function declareKeyword(name: Parameter["name"]): Core {
  return declareLocal(forwardingName(name), "function.argument", true);
}
