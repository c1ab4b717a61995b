export function WatchSettings() {
  return null;
}
