module.exports = require('@openunits/astro');
