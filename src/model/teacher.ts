/** An invoice of the library that has taught something, by its file and its first page. */
export interface Teacher {
  fileId: string;
  page: number;
}

export const sameTeacher = (a: Teacher, b: Teacher): boolean => a.fileId === b.fileId && a.page === b.page;
