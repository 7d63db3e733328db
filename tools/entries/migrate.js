module.exports = require('@openunits/migrate');
