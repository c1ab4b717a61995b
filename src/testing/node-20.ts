// What pdf.js needs and Node 20 lacks.

Promise.withResolvers ??= <Value>() => {
  const settlers = {} as PromiseWithResolvers<Value>;
  settlers.promise = new Promise((resolve, reject) => Object.assign(settlers, { resolve, reject }));
  return settlers;
};

if (!ArrayBuffer.prototype.transferToFixedLength)
  Object.defineProperty(ArrayBuffer.prototype, 'transferToFixedLength', {
    value(this: ArrayBuffer, length = this.byteLength): ArrayBuffer {
      const bytes = new Uint8Array(length);
      bytes.set(new Uint8Array(this, 0, Math.min(length, this.byteLength)));
      return bytes.buffer;
    },
  });
