import type { Check } from './check';

export const dateOrder: Check = ({ fields: { issueDate, dueDate } }) =>
  issueDate && dueDate && dueDate.value < issueDate.value
    ? [
        {
          doubts: [issueDate, dueDate],
          warning: {
            code: 'dates',
            message: `The due date, ${dueDate.value}, is before the issue date, ${issueDate.value}.`,
          },
        },
      ]
    : [];
