import { CompanySettings } from './CompanySettings';
import { MemorySettings } from './MemorySettings';
import { RuleSettings } from './RuleSettings';
import './learning.css';

export function LearningSettings() {
  return (
    <>
      <CompanySettings />
      <MemorySettings />
      <RuleSettings />
    </>
  );
}
