export { ExecutionDetails } from './ExecutionDetails';
export { Output } from './Output';
export { QuestionForm } from './QuestionForm';
export { RunBar } from './RunBar';
export { RunStatus } from './RunStatus';
export { StepActions } from './StepActions';
export { TrialFields } from './TrialFields';
