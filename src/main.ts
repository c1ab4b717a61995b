// The command line opens the app as `?automation=WORKERS`, and drives it without the screen.
const workers = new URLSearchParams(location.search).get('automation');

if (workers === null) await (await import('./ui/mount')).mount();
else (await import('./automation')).automate(Number(workers) || undefined);

export {};
