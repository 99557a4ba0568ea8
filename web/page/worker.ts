// Runs the compiler away from the page. The first message is its module, and the rest are questions.

interface Exports {
  memory: WebAssembly.Memory;
  reserve(length: number): number;
  answer(): number;
  address(): number;
}

onmessage = ({ data: module }: MessageEvent<WebAssembly.Module>) => {
  const langc = new WebAssembly.Instance(module).exports as unknown as Exports;
  // An address past 2 GB comes as a negative number.
  const bytes = (address: number, length: number) =>
    new Uint8Array(langc.memory.buffer, address >>> 0, length);

  onmessage = ({ data }) => {
    const question = new TextEncoder().encode(JSON.stringify(data));
    bytes(langc.reserve(question.length), question.length).set(question);
    const length = langc.answer();
    postMessage(JSON.parse(new TextDecoder().decode(bytes(langc.address(), length))));
  };
};
