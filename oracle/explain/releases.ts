import { findRegime, RELEASES, type Regime } from "../regimes/index.js";

/** Where the nearest release that passes a test lies, such as "from Julia 1.8". Later releases are asked first. */
export function nearestRelease({ release, context }: Regime, test: (regime: Regime) => boolean): string | undefined {
  const passes = (other: string): boolean => test(findRegime(`julia-${other}-${context}`)!);
  const index = RELEASES.indexOf(release);
  const later = RELEASES.slice(index + 1).find(passes);
  if (later) return `from Julia ${later}`;
  const earlier = RELEASES.slice(0, index).findLast(passes);
  return earlier && `up to Julia ${earlier}`;
}
