module.exports = require('@openunits/core/toolkit');
