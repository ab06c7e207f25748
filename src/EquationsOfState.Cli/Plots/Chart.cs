using System.Globalization;
using System.Xml.Linq;
using OxyPlot;
using OxyPlot.Annotations;
using OxyPlot.Axes;
using OxyPlot.Legends;
using OxyPlot.Series;

namespace EquationsOfState.Cli;

/// <summary>An axis: its title with the unit, its scale, and any fixed limits.</summary>
internal sealed record Scale(string Title, bool IsLogarithmic = false, double Minimum = double.NaN, double Maximum = double.NaN);

/// <summary>Where a text stands beside its point.</summary>
internal enum Side
{
    On,
    Left,
    Right,
}

/// <summary>A diagram in the one style that all of the tool's have: 16:9, large type, and the legend beside the plot.</summary>
internal sealed class Chart
{
    /// <summary>The style of a reference equation's lines beside a model's.</summary>
    public const LineStyle RealStyle = LineStyle.DashDot;

    /// <summary>A point that breaks a line.</summary>
    public static readonly (double, double) Gap = (double.NaN, double.NaN);

    private const int Width = 1280,
        Height = 720;

    // Okabe and Ito's colours, which stay distinct to colour-blind readers, and two more.
    private static readonly OxyColor[] Colors =
    [
        .. "#0072B2 #D55E00 #009E73 #CC79A7 #E69F00 #56B4E9 #882255 #777777 #999933".Split(' ').Select(OxyColor.Parse),
    ];

    private static readonly double[] RealDashes = [9, 7];

    private readonly PlotModel _model;

    public Chart(string title, string subtitle, Scale x, Scale y)
    {
        _model = new PlotModel
        {
            Title = Label(title),
            Subtitle = Label(subtitle),
            Culture = CultureInfo.InvariantCulture,
            Background = OxyColors.White,
            DefaultFont = "Helvetica, Arial, sans-serif",
            DefaultFontSize = 20,
            TitleFontSize = 28,
            SubtitleFontSize = 20,
            Padding = new OxyThickness(20, 14, 20, 14),
            Axes = { Axis(x, AxisPosition.Bottom), Axis(y, AxisPosition.Left) },
            Legends =
            {
                new Legend
                {
                    LegendPlacement = LegendPlacement.Outside,
                    LegendPosition = LegendPosition.RightTop,
                    LegendFontSize = 19,
                    LegendSymbolLength = 36,
                    LegendLineSpacing = 8,
                },
            },
        };
    }

    public static int ColorCount => Colors.Length;

    public static OxyColor Color(int index) => Colors[index % Colors.Length];

    public static string Number(double value) => value.ToString("0.######", CultureInfo.InvariantCulture);

    /// <summary>A line, broken wherever a point is NaN. With no title it stays out of the legend.</summary>
    public void Line(
        string? title,
        IEnumerable<(double X, double Y)> points,
        OxyColor color,
        double width = 2.5,
        LineStyle style = LineStyle.Solid
    )
    {
        var series = new LineSeries
        {
            Title = title is null ? null : Label(title),
            Color = color,
            StrokeThickness = width,
            LineStyle = style,
            Dashes = style == RealStyle ? RealDashes : null,
        };
        series.Points.AddRange(points.Select(point => new DataPoint(point.X, point.Y)));
        if (series.Points.Exists(point => point.IsDefined()))
        {
            _model.Series.Add(series);
        }
    }

    public void Marks(
        string? title,
        IEnumerable<(double X, double Y)> points,
        OxyColor color,
        MarkerType marker = MarkerType.Circle
    )
    {
        var series = new ScatterSeries
        {
            Title = title is null ? null : Label(title),
            MarkerType = marker,
            MarkerSize = 6.5,
            MarkerFill = color,
            MarkerStroke = OxyColors.White,
            MarkerStrokeThickness = 1,
        };
        series.Points.AddRange(Visible(points).Select(point => new ScatterPoint(point.X, point.Y)));
        if (series.Points.Count > 0)
        {
            _model.Series.Add(series);
        }
    }

    /// <summary>A small text on a point, or above it and to one side.</summary>
    public void Tag(string text, (double X, double Y) point, OxyColor color, Side side = Side.On, bool isBold = false) =>
        _model.Annotations.Add(
            new TextAnnotation
            {
                Text = text,
                TextPosition = new(point.X, point.Y),
                TextColor = color,
                FontSize = isBold ? 22 : 16,
                FontWeight = isBold ? FontWeights.Bold : FontWeights.Normal,
                Background = side == Side.On ? OxyColors.White : OxyColors.Undefined,
                StrokeThickness = 0,
                Padding = new(1),
                Offset = side == Side.On ? default : new(side == Side.Left ? -7 : 30, -5),
                TextHorizontalAlignment = side switch
                {
                    Side.Left => HorizontalAlignment.Right,
                    Side.Right => HorizontalAlignment.Left,
                    _ => HorizontalAlignment.Center,
                },
                TextVerticalAlignment = side == Side.On ? VerticalAlignment.Middle : VerticalAlignment.Bottom,
            }
        );

    /// <summary>A process over everything else, with its states numbered. States that fall together share a label.</summary>
    public void Process(string title, IEnumerable<(double X, double Y)> path, IReadOnlyList<(double X, double Y)> states)
    {
        // Shares of the process's extent, and of the chart's width.
        const double Together = 0.025,
            NearEdge = 0.08;
        var color = OxyColor.Parse("#B00020");
        Line(title, path, color, 4);
        Marks(states.Count == 1 ? "state" : null, states, color);
        double Height((double X, double Y) point) => _model.Axes[1] is LogarithmicAxis ? Math.Log(point.Y) : point.Y;

        bool AreClose((double X, double Y) a, (double X, double Y) b) =>
            Math.Abs(a.X - b.X) <= Together * (states.Max(s => s.X) - states.Min(s => s.X))
            && Math.Abs(Height(a) - Height(b)) <= Together * (states.Max(Height) - states.Min(Height));

        IEnumerable<DataPoint> points = _model.Series.OfType<LineSeries>().SelectMany(series => series.Points);
        double[] drawn = [.. points.Select(point => point.X).Where(double.IsFinite)];
        double edge = double.Lerp(drawn.Min(), drawn.Max(), NearEdge);
        foreach (var group in states.Index().GroupBy(state => states.First(other => AreClose(other, state.Item))))
        {
            string numbers = string.Join(", ", group.Select(state => state.Index + 1));
            Tag(numbers, group.Key, color, group.Key.X < edge && group.Count() > 1 ? Side.Right : Side.Left, isBold: true);
        }
    }

    /// <summary>Shades between a curve and a level.</summary>
    public void Shade(string? title, IReadOnlyList<(double X, double Y)> curve, double level, OxyColor color)
    {
        var series = new AreaSeries
        {
            Title = title,
            Fill = OxyColor.FromAColor(70, color),
            Color = OxyColors.Transparent,
            Color2 = OxyColors.Transparent,
        };
        series.Points.AddRange(curve.Select(point => new DataPoint(point.X, point.Y)));
        series.Points2.AddRange(curve.Select(point => new DataPoint(point.X, level)));
        _model.Series.Add(series);
    }

    public string ToSvg()
    {
        // Slide programs ignore SVG's baselines, hence the workaround. The view box lets them scale the drawing.
        var svg = XElement.Parse(
            SvgExporter.ExportToString(
                _model,
                Width,
                Height,
                isDocument: false,
                new TextMeasurer(),
                useVerticalTextAlignmentWorkaround: true
            )
        );
        svg.SetAttributeValue("viewBox", Invariant($"0 0 {Width} {Height}"));
        (svg.Attribute("width")!.Value, svg.Attribute("height")!.Value) = (Invariant($"{Width}"), Invariant($"{Height}"));

        // Lines that are snapped to pixels vanish when the drawing is scaled down.
        svg.Descendants().Attributes("shape-rendering").Remove();
        return svg.ToString();
    }

    /// <summary>
    /// Of thousands of marks, one from each cell of a grid that is finer than a mark. The others would lie under it.
    /// </summary>
    private IEnumerable<(double X, double Y)> Visible(IEnumerable<(double X, double Y)> points)
    {
        const int Few = 5000;
        const double CellPixels = 5;
        if (!points.Skip(Few).Any())
        {
            return points;
        }

        Func<(double X, double Y), int> Cell(Axis axis, int pixels, Func<(double X, double Y), double> coordinate)
        {
            double Place((double, double) point) => axis is LogarithmicAxis ? Math.Log(coordinate(point)) : coordinate(point);

            double least = points.Min(Place);
            double size = (points.Max(Place) - least) * CellPixels / pixels;
            return point => size > 0 ? (int)((Place(point) - least) / size) : 0;
        }

        var column = Cell(_model.Axes[0], Width, point => point.X);
        var row = Cell(_model.Axes[1], Height, point => point.Y);
        return points.DistinctBy(point => (column(point), row(point)));
    }

    // OxyPlot reads "_{" and "^{" as markup.
    private static string Label(string text) =>
        Terminal.Plain(text.Length > 100 ? $"{text[..99]}…" : text).Replace('{', '(').Replace('}', ')');

    private static Axis Axis(Scale scale, AxisPosition position)
    {
        Axis axis = scale.IsLogarithmic
            ? new LogarithmicAxis
            {
                LabelFormatter = value =>
                    value.ToString(value is >= 1e-3 and < 1e6 ? "0.###" : "0e0", CultureInfo.InvariantCulture),
            }
            : new LinearAxis();
        (axis.Position, axis.Title, axis.Minimum, axis.Maximum) = (position, Label(scale.Title), scale.Minimum, scale.Maximum);
        (axis.MajorGridlineStyle, axis.MajorGridlineColor, axis.AxisTitleDistance, axis.IntervalLength) = (
            LineStyle.Solid,
            OxyColor.FromRgb(232, 232, 232),
            14,
            90
        );
        (axis.MinimumPadding, axis.MaximumPadding, axis.TitleFontSize) = (0.03, 0.05, 22);
        return axis;
    }
}
