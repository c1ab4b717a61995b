import { date, message } from '../../messages/message';
import type { Check } from './check';

export const dateOrder: Check = ({ fields: { issueDate, dueDate } }) => {
  if (!issueDate || !dueDate || dueDate.value >= issueDate.value) return [];
  const told = message('warning.dates', { due: date(dueDate.value), issued: date(issueDate.value) });
  return [
    { doubts: [issueDate, dueDate], warning: { code: 'dates', fields: ['issueDate', 'dueDate'], message: told } },
  ];
};
