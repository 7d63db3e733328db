module.exports = require('@openunits/core');
