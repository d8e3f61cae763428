// Written by tools/ffi/generate.ts from plplot.h; change the generator, not this.

/** Driver command for `pl_cmd`: set rgb. */
export const PLESC_SET_RGB = 1;
/** Driver command for `pl_cmd`: alloc ncol. */
export const PLESC_ALLOC_NCOL = 2;
/** Driver command for `pl_cmd`: set lpb. */
export const PLESC_SET_LPB = 3;
/** Driver command for `pl_cmd`: expose. */
export const PLESC_EXPOSE = 4;
/** Driver command for `pl_cmd`: resize. */
export const PLESC_RESIZE = 5;
/** Driver command for `pl_cmd`: redraw. */
export const PLESC_REDRAW = 6;
/** Driver command for `pl_cmd`: text. */
export const PLESC_TEXT = 7;
/** Driver command for `pl_cmd`: graph. */
export const PLESC_GRAPH = 8;
/** Driver command for `pl_cmd`: fill. */
export const PLESC_FILL = 9;
/** Driver command for `pl_cmd`: di. */
export const PLESC_DI = 10;
/** Driver command for `pl_cmd`: flush. */
export const PLESC_FLUSH = 11;
/** Driver command for `pl_cmd`: eh. */
export const PLESC_EH = 12;
/** Driver command for `pl_cmd`: getc. */
export const PLESC_GETC = 13;
/** Driver command for `pl_cmd`: swin. */
export const PLESC_SWIN = 14;
/** Driver command for `pl_cmd`: doublebuffering. */
export const PLESC_DOUBLEBUFFERING = 15;
/** Driver command for `pl_cmd`: xormod. */
export const PLESC_XORMOD = 16;
/** Driver command for `pl_cmd`: set compression. */
export const PLESC_SET_COMPRESSION = 17;
/** Driver command for `pl_cmd`: clear. */
export const PLESC_CLEAR = 18;
/** Driver command for `pl_cmd`: dash. */
export const PLESC_DASH = 19;
/** Driver command for `pl_cmd`: has text. */
export const PLESC_HAS_TEXT = 20;
/** Driver command for `pl_cmd`: image. */
export const PLESC_IMAGE = 21;
/** Driver command for `pl_cmd`: imageops. */
export const PLESC_IMAGEOPS = 22;
/** Driver command for `pl_cmd`: pl2devcol. */
export const PLESC_PL2DEVCOL = 23;
/** Driver command for `pl_cmd`: dev2plcol. */
export const PLESC_DEV2PLCOL = 24;
/** Driver command for `pl_cmd`: setbgfg. */
export const PLESC_SETBGFG = 25;
/** Driver command for `pl_cmd`: devinit. */
export const PLESC_DEVINIT = 26;
/** Driver command for `pl_cmd`: getbackend. */
export const PLESC_GETBACKEND = 27;
/** Driver command for `pl_cmd`: begin text. */
export const PLESC_BEGIN_TEXT = 28;
/** Driver command for `pl_cmd`: text char. */
export const PLESC_TEXT_CHAR = 29;
/** Driver command for `pl_cmd`: control char. */
export const PLESC_CONTROL_CHAR = 30;
/** Driver command for `pl_cmd`: end text. */
export const PLESC_END_TEXT = 31;
/** Driver command for `pl_cmd`: start rasterize. */
export const PLESC_START_RASTERIZE = 32;
/** Driver command for `pl_cmd`: end rasterize. */
export const PLESC_END_RASTERIZE = 33;
/** Driver command for `pl_cmd`: arc. */
export const PLESC_ARC = 34;
/** Driver command for `pl_cmd`: gradient. */
export const PLESC_GRADIENT = 35;
/** Driver command for `pl_cmd`: modeset. */
export const PLESC_MODESET = 36;
/** Driver command for `pl_cmd`: modeget. */
export const PLESC_MODEGET = 37;
/** Driver command for `pl_cmd`: fixaspect. */
export const PLESC_FIXASPECT = 38;
/** Driver command for `pl_cmd`: import buffer. */
export const PLESC_IMPORT_BUFFER = 39;
/** Driver command for `pl_cmd`: append buffer. */
export const PLESC_APPEND_BUFFER = 40;
/** Driver command for `pl_cmd`: flush remaining buffer. */
export const PLESC_FLUSH_REMAINING_BUFFER = 41;
/** Control character in a driver's text stream: fontchange. */
export const PLTEXT_FONTCHANGE = 0;
/** Control character in a driver's text stream: superscript. */
export const PLTEXT_SUPERSCRIPT = 1;
/** Control character in a driver's text stream: subscript. */
export const PLTEXT_SUBSCRIPT = 2;
/** Control character in a driver's text stream: backchar. */
export const PLTEXT_BACKCHAR = 3;
/** Control character in a driver's text stream: overline. */
export const PLTEXT_OVERLINE = 4;
/** Control character in a driver's text stream: underline. */
export const PLTEXT_UNDERLINE = 5;
/** Image operation: stop writing to the plot buffer. */
export const ZEROW2B = 1;
/** Image operation: stop writing to the display. */
export const ZEROW2D = 2;
/** Image operation: write to the plot buffer. */
export const ONEW2B = 3;
/** Image operation: write to the display. */
export const ONEW2D = 4;
/** Coordinates of a window: device. */
export const PLSWIN_DEVICE = 1;
/** Coordinates of a window: world. */
export const PLSWIN_WORLD = 2;
/** The x axis, as a label callback is told. */
export const PL_X_AXIS = 1;
/** The y axis, as a label callback is told. */
export const PL_Y_AXIS = 2;
/** The z axis, as a label callback is told. */
export const PL_Z_AXIS = 3;
/** Flag of an option table entry: enabled. */
export const PL_OPT_ENABLED = 0x0001;
/** Flag of an option table entry: arg. */
export const PL_OPT_ARG = 0x0002;
/** Flag of an option table entry: nodelete. */
export const PL_OPT_NODELETE = 0x0004;
/** Flag of an option table entry: invisible. */
export const PL_OPT_INVISIBLE = 0x0008;
/** Flag of an option table entry: disabled. */
export const PL_OPT_DISABLED = 0x0010;
/** Flag of an option table entry: func. */
export const PL_OPT_FUNC = 0x0100;
/** Flag of an option table entry: bool. */
export const PL_OPT_BOOL = 0x0200;
/** Flag of an option table entry: int. */
export const PL_OPT_INT = 0x0400;
/** Flag of an option table entry: float. */
export const PL_OPT_FLOAT = 0x0800;
/** Flag of an option table entry: string. */
export const PL_OPT_STRING = 0x1000;
/** `plparseopts` mode: partial. */
export const PL_PARSE_PARTIAL = 0x0000;
/** `plparseopts` mode: full. */
export const PL_PARSE_FULL = 0x0001;
/** `plparseopts` mode: quiet. */
export const PL_PARSE_QUIET = 0x0002;
/** `plparseopts` mode: nodelete. */
export const PL_PARSE_NODELETE = 0x0004;
/** `plparseopts` mode: showall. */
export const PL_PARSE_SHOWALL = 0x0008;
/** `plparseopts` mode: override. */
export const PL_PARSE_OVERRIDE = 0x0010;
/** `plparseopts` mode: noprogram. */
export const PL_PARSE_NOPROGRAM = 0x0020;
/** `plparseopts` mode: nodash. */
export const PL_PARSE_NODASH = 0x0040;
/** `plparseopts` mode: skip. */
export const PL_PARSE_SKIP = 0x0080;
/** Font characterisation integer: mark. */
export const PL_FCI_MARK = 0x80000000;
/** Font characterisation integer: impossible. */
export const PL_FCI_IMPOSSIBLE = 0x00000000;
/** Font characterisation integer: hexdigit mask. */
export const PL_FCI_HEXDIGIT_MASK = 0xf;
/** Font characterisation integer: hexpower mask. */
export const PL_FCI_HEXPOWER_MASK = 0x7;
/** Font characterisation integer: hexpower impossible. */
export const PL_FCI_HEXPOWER_IMPOSSIBLE = 0xf;
/** Font characterisation integer: family. */
export const PL_FCI_FAMILY = 0x0;
/** Font characterisation integer: style. */
export const PL_FCI_STYLE = 0x1;
/** Font characterisation integer: weight. */
export const PL_FCI_WEIGHT = 0x2;
/** Font characterisation integer: sans. */
export const PL_FCI_SANS = 0x0;
/** Font characterisation integer: serif. */
export const PL_FCI_SERIF = 0x1;
/** Font characterisation integer: mono. */
export const PL_FCI_MONO = 0x2;
/** Font characterisation integer: script. */
export const PL_FCI_SCRIPT = 0x3;
/** Font characterisation integer: symbol. */
export const PL_FCI_SYMBOL = 0x4;
/** Font characterisation integer: upright. */
export const PL_FCI_UPRIGHT = 0x0;
/** Font characterisation integer: italic. */
export const PL_FCI_ITALIC = 0x1;
/** Font characterisation integer: oblique. */
export const PL_FCI_OBLIQUE = 0x2;
/** Font characterisation integer: medium. */
export const PL_FCI_MEDIUM = 0x0;
/** Font characterisation integer: bold. */
export const PL_FCI_BOLD = 0x1;
/** Bytes of text in a key event. */
export const PL_MAXKEY = 16;
/** Bit in a cursor event's `state`: shift. */
export const PL_MASK_SHIFT = 0x1;
/** Bit in a cursor event's `state`: caps. */
export const PL_MASK_CAPS = 0x2;
/** Bit in a cursor event's `state`: control. */
export const PL_MASK_CONTROL = 0x4;
/** Bit in a cursor event's `state`: alt. */
export const PL_MASK_ALT = 0x8;
/** Bit in a cursor event's `state`: num. */
export const PL_MASK_NUM = 0x10;
/** Bit in a cursor event's `state`: altgr. */
export const PL_MASK_ALTGR = 0x20;
/** Bit in a cursor event's `state`: win. */
export const PL_MASK_WIN = 0x40;
/** Bit in a cursor event's `state`: scroll. */
export const PL_MASK_SCROLL = 0x80;
/** Bit in a cursor event's `state`: button1. */
export const PL_MASK_BUTTON1 = 0x100;
/** Bit in a cursor event's `state`: button2. */
export const PL_MASK_BUTTON2 = 0x200;
/** Bit in a cursor event's `state`: button3. */
export const PL_MASK_BUTTON3 = 0x400;
/** Bit in a cursor event's `state`: button4. */
export const PL_MASK_BUTTON4 = 0x800;
/** Bit in a cursor event's `state`: button5. */
export const PL_MASK_BUTTON5 = 0x1000;
/** Windows a page remembers for `plcalc_world` and the cursor. */
export const PL_MAXWINDOWS = 64;
/** Leaves a setting as it is, in `plsdidev`. */
export const PL_NOTSET: number = -42;
/** Entries in colour map 0 by default. */
export const PL_DEFAULT_NCOL0 = 16;
/** Entries in colour map 1 by default. */
export const PL_DEFAULT_NCOL1 = 128;
/** The lowest red, green or blue value. */
export const MIN_PLINT_RGB = 0;
/** The highest red, green or blue value. */
export const MAX_PLINT_RGB = 255;
/** The first position in colour map 1. */
export const MIN_PLFLT_CMAP1 = 0;
/** The last position in colour map 1. */
export const MAX_PLFLT_CMAP1 = 1;
/** The alpha of a transparent colour. */
export const MIN_PLFLT_ALPHA = 0;
/** The alpha of an opaque colour. */
export const MAX_PLFLT_ALPHA = 1;
/** Driver command for `pl_cmd`: doublebuffering enable. */
export const PLESC_DOUBLEBUFFERING_ENABLE = 1;
/** Driver command for `pl_cmd`: doublebuffering disable. */
export const PLESC_DOUBLEBUFFERING_DISABLE = 2;
/** Driver command for `pl_cmd`: doublebuffering query. */
export const PLESC_DOUBLEBUFFERING_QUERY = 3;
/** `plbin` option: default. */
export const PL_BIN_DEFAULT = 0x0;
/** `plbin` option: centred. */
export const PL_BIN_CENTRED = 0x1;
/** `plbin` option: noexpand. */
export const PL_BIN_NOEXPAND = 0x2;
/** `plbin` option: noempty. */
export const PL_BIN_NOEMPTY = 0x4;
/** `plgriddata` algorithm: cubic splines. */
export const GRID_CSA = 1;
/** `plgriddata` algorithm: planes over a Delaunay triangulation. */
export const GRID_DTLI = 2;
/** `plgriddata` algorithm: natural neighbours. */
export const GRID_NNI = 3;
/** `plgriddata` algorithm: the nearest points, weighted by inverse distance. */
export const GRID_NNIDW = 4;
/** `plgriddata` algorithm: the plane through the three nearest points. */
export const GRID_NNLI = 5;
/** `plgriddata` algorithm: each quadrant's nearest point, by inverse distance. */
export const GRID_NNAIDW = 6;
/** `plhist` option: default. */
export const PL_HIST_DEFAULT = 0x00;
/** `plhist` option: noscaling. */
export const PL_HIST_NOSCALING = 0x01;
/** `plhist` option: ignore outliers. */
export const PL_HIST_IGNORE_OUTLIERS = 0x02;
/** `plhist` option: noexpand. */
export const PL_HIST_NOEXPAND = 0x08;
/** `plhist` option: noempty. */
export const PL_HIST_NOEMPTY = 0x10;
/** Placement of a legend or colour bar: null. */
export const PL_POSITION_NULL = 0x0;
/** Placement of a legend or colour bar: left. */
export const PL_POSITION_LEFT = 0x1;
/** Placement of a legend or colour bar: right. */
export const PL_POSITION_RIGHT = 0x2;
/** Placement of a legend or colour bar: top. */
export const PL_POSITION_TOP = 0x4;
/** Placement of a legend or colour bar: bottom. */
export const PL_POSITION_BOTTOM = 0x8;
/** Placement of a legend or colour bar: inside. */
export const PL_POSITION_INSIDE = 0x10;
/** Placement of a legend or colour bar: outside. */
export const PL_POSITION_OUTSIDE = 0x20;
/** Placement of a legend or colour bar: viewport. */
export const PL_POSITION_VIEWPORT = 0x40;
/** Placement of a legend or colour bar: subpage. */
export const PL_POSITION_SUBPAGE = 0x80;
/** `pllegend` option: null. */
export const PL_LEGEND_NULL = 0x0;
/** `pllegend` option: none. */
export const PL_LEGEND_NONE = 0x1;
/** `pllegend` option: color box. */
export const PL_LEGEND_COLOR_BOX = 0x2;
/** `pllegend` option: line. */
export const PL_LEGEND_LINE = 0x4;
/** `pllegend` option: symbol. */
export const PL_LEGEND_SYMBOL = 0x8;
/** `pllegend` option: text left. */
export const PL_LEGEND_TEXT_LEFT = 0x10;
/** `pllegend` option: background. */
export const PL_LEGEND_BACKGROUND = 0x20;
/** `pllegend` option: bounding box. */
export const PL_LEGEND_BOUNDING_BOX = 0x40;
/** `pllegend` option: row major. */
export const PL_LEGEND_ROW_MAJOR = 0x80;
/** `plcolorbar` option: null. */
export const PL_COLORBAR_NULL = 0x0;
/** `plcolorbar` option: label left. */
export const PL_COLORBAR_LABEL_LEFT = 0x1;
/** `plcolorbar` option: label right. */
export const PL_COLORBAR_LABEL_RIGHT = 0x2;
/** `plcolorbar` option: label top. */
export const PL_COLORBAR_LABEL_TOP = 0x4;
/** `plcolorbar` option: label bottom. */
export const PL_COLORBAR_LABEL_BOTTOM = 0x8;
/** `plcolorbar` option: image. */
export const PL_COLORBAR_IMAGE = 0x10;
/** `plcolorbar` option: shade. */
export const PL_COLORBAR_SHADE = 0x20;
/** `plcolorbar` option: gradient. */
export const PL_COLORBAR_GRADIENT = 0x40;
/** `plcolorbar` option: cap none. */
export const PL_COLORBAR_CAP_NONE = 0x80;
/** `plcolorbar` option: cap low. */
export const PL_COLORBAR_CAP_LOW = 0x100;
/** `plcolorbar` option: cap high. */
export const PL_COLORBAR_CAP_HIGH = 0x200;
/** `plcolorbar` option: shade label. */
export const PL_COLORBAR_SHADE_LABEL = 0x400;
/** `plcolorbar` option: orient right. */
export const PL_COLORBAR_ORIENT_RIGHT = 0x800;
/** `plcolorbar` option: orient top. */
export const PL_COLORBAR_ORIENT_TOP = 0x1000;
/** `plcolorbar` option: orient left. */
export const PL_COLORBAR_ORIENT_LEFT = 0x2000;
/** `plcolorbar` option: orient bottom. */
export const PL_COLORBAR_ORIENT_BOTTOM = 0x4000;
/** `plcolorbar` option: background. */
export const PL_COLORBAR_BACKGROUND = 0x8000;
/** `plcolorbar` option: bounding box. */
export const PL_COLORBAR_BOUNDING_BOX = 0x10000;
/** `plsdrawmode` mode: unknown. */
export const PL_DRAWMODE_UNKNOWN = 0x0;
/** `plsdrawmode` mode: default. */
export const PL_DRAWMODE_DEFAULT = 0x1;
/** `plsdrawmode` mode: replace. */
export const PL_DRAWMODE_REPLACE = 0x2;
/** `plsdrawmode` mode: xor. */
export const PL_DRAWMODE_XOR = 0x4;
/** 3-D option: lines along x. */
export const DRAW_LINEX = 0x001;
/** 3-D option: lines along y. */
export const DRAW_LINEY = 0x002;
/** 3-D option: lines along x and y. */
export const DRAW_LINEXY = 0x003;
/** 3-D option: colour by height. */
export const MAG_COLOR = 0x004;
/** 3-D option: contours on the floor. */
export const BASE_CONT = 0x008;
/** 3-D option: contours on the ceiling. */
export const TOP_CONT = 0x010;
/** 3-D option: contours on the surface. */
export const SURF_CONT = 0x020;
/** 3-D option: a curtain from the edge to the floor. */
export const DRAW_SIDES = 0x040;
/** 3-D option: outline each cell. */
export const FACETED = 0x080;
/** 3-D option: show the underside too. */
export const MESH = 0x100;
