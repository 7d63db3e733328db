// Builds the playground and the API reference from the built packages: npm run site
import { buildSite } from './site.js';

void buildSite().then(() => {
  console.log('Open site/dist/index.html, or copy site/dist to any static host.');
});
