export function ExportSettings() {
  return null;
}
