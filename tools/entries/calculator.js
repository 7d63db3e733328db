module.exports = require('@openunits/calculator');
