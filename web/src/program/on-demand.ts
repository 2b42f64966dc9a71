/** A worksheet needs none of these, so they come together when a program first does. */

import { onDemand } from '../app/on-demand';

const views = () => import('./views');

export const RunBar = onDemand(async () => (await views()).RunBar);
export const ExecutionDetails = onDemand(async () => (await views()).ExecutionDetails);
export const StepActions = onDemand(async () => (await views()).StepActions);
export const TrialFields = onDemand(async () => (await views()).TrialFields);
export const QuestionForm = onDemand(async () => (await views()).QuestionForm);
export const Output = onDemand(async () => (await views()).Output);
export const RunStatus = onDemand(async () => (await views()).RunStatus);
