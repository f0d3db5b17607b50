// seedrandom's own entry point loads seven generators and, in Node, the crypto module.
declare module 'seedrandom/lib/alea.js' {
  export default function alea(seed: string): { int32(): number };
}
