// A missing model is then a 404, and not the page again.
export default { appType: 'mpa' };
