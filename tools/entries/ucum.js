module.exports = require('@openunits/ucum');
