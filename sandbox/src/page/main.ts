async function start(root: HTMLElement): Promise<void> {
  const experiment = new URLSearchParams(location.search).get('experiment');
  try {
    if (experiment) await (await import('./experiments/run.ts')).runExperiment(root, experiment);
    else await (await import('./app.ts')).startApp(root);
  } catch (error) {
    const message = document.createElement('p');
    message.className = 'splash';
    message.textContent = `The sandbox could not start: ${(error as Error).message}`;
    root.replaceChildren(message);
  }
  root.removeAttribute('aria-busy');
}

start(document.getElementById('app') as HTMLElement);
