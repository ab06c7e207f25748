using System.Globalization;
using System.Xml.Linq;
using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Legends;
using OxyPlot.Series;

namespace EquationsOfState.Cli;

/// <summary>An axis: its title with the unit, its scale, and any fixed limits.</summary>
internal sealed record Scale(string Title, bool IsLogarithmic = false, double Minimum = double.NaN, double Maximum = double.NaN);

/// <summary>A diagram in the one style that all of the tool's have: 16:9, large type, and the legend beside the plot.</summary>
internal sealed class Chart
{
    private const int Width = 1280,
        Height = 720;

    // Okabe and Ito's colours, which stay distinct to colour-blind readers, and two more.
    private static readonly OxyColor[] Colors =
    [
        .. "#0072B2 #D55E00 #009E73 #CC79A7 #E69F00 #56B4E9 #882255 #777777 #999933".Split(' ').Select(OxyColor.Parse),
    ];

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

    public static OxyColor Color(int index) => Colors[index % Colors.Length];

    public static string Number(double value) => value.ToString("0.###", CultureInfo.InvariantCulture);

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
        };
        series.Points.AddRange(points.Select(point => new DataPoint(point.X, point.Y)));
        if (series.Points.Exists(point => point.IsDefined()))
        {
            _model.Series.Add(series);
        }
    }

    public void Marks(
        string title,
        IEnumerable<(double X, double Y)> points,
        OxyColor color,
        MarkerType marker = MarkerType.Circle
    )
    {
        var series = new ScatterSeries
        {
            Title = Label(title),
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
