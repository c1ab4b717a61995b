export function IntakeMenu() {
  return null;
}
