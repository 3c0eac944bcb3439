export { parseAddress, publicUrl, withPasswordFrom, type Address } from './connect/address';
export { Fault, type FaultKind } from './fault';
export type { ServerProfile } from './inspect/profile';
export { compare, firstDifference, verdictOf, type StepComparison, type Verdict } from './play/comparison';
export { Player, type PlayOptions } from './play/player';
export { predict } from './play/prediction';
export { readScenario, type Scenario, type Step } from './play/scenario';
export { outcomeText, without, type PlayedStep, type Result, type Transcript } from './play/transcript';
