module.exports = require('@openunits/mathjs');
