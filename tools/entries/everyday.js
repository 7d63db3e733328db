module.exports = require('@openunits/everyday');
