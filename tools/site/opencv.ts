/**
 * OpenCV.js writes its bindings as text and runs them with `new Function`, which the content security policy forbids.
 * These closures do the same. Each takes the place of the function of its name, and uses that one's surroundings.
 */
const BINDINGS: Record<string, string> = {
  createNamedFunction: `(name, body) {
    const named = function () { return body.apply(this, arguments); };
    return Object.defineProperty(named, 'name', { value: makeLegalFunctionName(name) });
  }`,

  makeDynCaller: `(dynCall) {
    return (...args) => dynCall(rawFunction, ...args);
  }`,

  craftInvokerFunction: `(humanName, [returnType, thisType, ...types], classType, invoker, target) {
    const isMethod = thisType !== null && classType !== null;
    const wiredTypes = isMethod ? [thisType, ...types] : types;
    const needsStack = [thisType, ...types].some((type) => type !== null && type.destructorFunction === undefined);
    const returns = returnType.name !== 'void';
    return function (...args) {
      if (args.length !== types.length)
        throwBindingError('function ' + humanName + ' called with ' + args.length + ' arguments, expected ' + types.length);
      const destructors = needsStack ? [] : null;
      if (isMethod) args.unshift(this);
      for (let at = 0; at < args.length; at++) args[at] = wiredTypes[at].toWireType(destructors, args[at]);
      const result = invoker(target, ...args);
      if (needsStack) runDestructors(destructors);
      else for (let at = 0; at < args.length; at++) wiredTypes[at].destructorFunction?.call(undefined, args[at]);
      if (returns) return returnType.fromWireType(result);
    };
  }`,

  __emval_get_method_caller: `(count, typesAt) {
    const [returnType, ...types] = __emval_lookupTypes(count, typesAt);
    return __emval_addMethodCaller((handle, name, destructors, pointer) => {
      const args = types.map((type) => {
        const value = type.readValueFromPointer(pointer);
        pointer += type.argPackAdvance;
        return value;
      });
      const result = handle[name](...args);
      types.forEach((type, at) => type.deleteObject?.(args[at]));
      if (!returnType.isVoid) return returnType.toWireType(destructors, result);
    });
  }`,
};

/** The last words of each of those functions, as the package has them. */
const ENDINGS = /\(body\)\}|\(dynCall,rawFunction\)\}|return invokerFunction\}|MethodCaller\(invokerFunction\)\}/
  .source;

const NOTICE = `// OpenCV.js, under the Apache License 2.0. Changed for Tallyproof: it is a module, its WebAssembly is in
// opencv.wasm, and these functions make no code from text: ${Object.keys(BINDINGS).join(', ')}.`;

function cut(text: string, start: string, end: string): [before: string, within: string, after: string] {
  const from = text.indexOf(start);
  const to = text.indexOf(end, from + start.length);
  if (from < 0 || to < 0) throw new Error(`OpenCV.js has changed: it lacks ${start}…${end}`);
  return [text.slice(0, from), text.slice(from + start.length, to), text.slice(to + end.length)];
}

/** Parts the package's script into its WebAssembly, and a module whose default export takes `{ wasmBinary }`. */
export function splitOpenCv(source: string): { script: string; wasm: Buffer } {
  const [before, base64, after] = cut(source, 'wasmBinaryFile="data:application/octet-stream;base64,', '"');
  let [, factory] = cut(`${before}wasmBinaryFile="opencv.wasm"${after}`, 'var cv = (function() {', '\n})();');
  for (const [name, code] of Object.entries(BINDINGS))
    factory = factory.replace(new RegExp(`function ${name}\\(.*?(${ENDINGS})`), () => `function ${name}${code}`);
  if (/new Function\(|new_\(Function/.test(factory)) throw new Error('OpenCV.js has changed: it makes code from text');
  return { script: `${NOTICE}\nexport default (function () {${factory}\n})();\n`, wasm: Buffer.from(base64, 'base64') };
}
