using System.Runtime.CompilerServices;

namespace EquationsOfState;

/// <summary>The derivatives of a <see cref="OneFluidModel"/> in its amounts, by the chain rule through a, b and y.</summary>
internal sealed class OneFluidIsotherm : MixtureIsotherm
{
    private readonly OneFluidModel _model;
    private readonly CubicForm? _form;
    private readonly int _n;

    // Constants of the components. "Second" is the shift of a cubic equation, or Brennen's exponent.
    private readonly double[] _covolumes,
        _seconds;

    // At this temperature: √(aᵢ/(RT)), and its logarithmic slope.
    private readonly double[] _roots,
        _rootSlopes;

    // At this composition: xᵢ, xᵢ√(aᵢ/(RT)), and the derivatives in nᵢ of n²a/(RT) and of nb.
    private readonly double[] _x,
        _weighted,
        _partialA,
        _partialB;
    private readonly double[] _scratch;
    private double _a,
        _b,
        _second;
    private bool _hasSlopes;

    public OneFluidIsotherm(OneFluidModel model)
    {
        (_model, _form, _n) = (model, model.Form, model.Count);
        _covolumes = Array.ConvertAll(model.Components, c => c.Covolume);
        _seconds = Array.ConvertAll(model.Components, c => model.Form is null ? c.Exponent : c.Shift);
        (_roots, _rootSlopes, _x, _weighted, _partialA) = (
            new double[_n],
            new double[_n],
            new double[_n],
            new double[_n],
            new double[_n]
        );
        _partialB = [.. _covolumes];
        _scratch = new double[4 * _n];
    }

    public override double Temperature
    {
        get;
        set
        {
            if (value != field)
            {
                for (int i = 0; i < _n; i++)
                {
                    _roots[i] = _model.Components[i].RootCohesion<Real>(value).Value;
                }

                (field, _hasSlopes) = (value, false);
            }
        }
    }

    private double Shift => _form is null ? 0 : _second;

    public override void Select(ReadOnlySpan<double> x)
    {
        (double[] roots, double[] weighted, double[] partialA, double[] own) = (_roots, _weighted, _partialA, _x);
        (double[] covolumes, double[] seconds) = (_covolumes, _seconds);
        double sum = 0,
            a = 0,
            b = 0,
            second = 0;
        for (int i = 0; i < x.Length; i++)
        {
            own[i] = x[i];
            sum += weighted[i] = x[i] * roots[i];
            b += x[i] * covolumes[i];
            second += x[i] * seconds[i];
        }

        double[]? interactions = _model.Interactions;
        for (int i = 0; i < x.Length; i++)
        {
            double partners = interactions is null ? sum : sum - DenseSolver.Dot(weighted, interactions.AsSpan(i * _n, _n));
            partialA[i] = 2 * roots[i] * partners;
            a += weighted[i] * partners;
        }

        (_a, _b, _second) = (a, _model.CrossCovolumes is { } cross ? SelectQuadraticCovolume(cross) : b, second);
    }

    public override double Density(double pressure, Root root)
    {
        double b = _b * pressure,
            cohesion = _a / _b;
        return _form is null
            ? BrennenPackings.Find(b, cohesion, _second, root) / _b
            : 1 / (_b - _second + (_b * _form.FreeVolume(b, cohesion, root)));
    }

    public override double Potentials(double density, Span<double> potentials)
    {
        Jet h = Shape(density);
        double free = 1 - ((_b - Shift) * density),
            repulsion = -Math.Log(free);
        WritePotentials(h, density, density / free, repulsion, potentials);
        return repulsion - (_a * density * h.F);
    }

    public override void LogCoefficients(double pressure, double density, Span<double> coefficients)
    {
        // The equation of state gives 1/(v − b) as a sum, where the density gives it only as a difference. A cubic's attraction is
        // rational in ρ, so the two logarithms need not wait for each other.
        Jet h = Shape(density);
        double pull = _form is null ? h.F + h.X : -h.Y,
            crowding = pressure + (_a * density * density * pull);
        WritePotentials(h, density, crowding, Math.Log(crowding / pressure), coefficients);
    }

    public override void Hessian(double density, Span<double> hessian)
    {
        int n = _n;
        Jet h = Shape(density);
        double crowding = density / (1 - ((_b - Shift) * density)),
            attraction = _a * density,
            inverseB = 1 / _b;

        // Per component: the change in the repulsion, in ln b, in y and in h.
        Span<double> m = _scratch.AsSpan(0, n),
            b = _scratch.AsSpan(n, n),
            y = _scratch.AsSpan(2 * n, n),
            dh = _scratch.AsSpan(3 * n, n);
        for (int i = 0; i < n; i++)
        {
            m[i] = crowding * (_partialB[i] - (_form is null ? 0 : _seconds[i]));
            b[i] = _partialB[i] * inverseB;
            y[i] = SecondSlope(i, density);
            dh[i] = (h.X * b[i]) + (h.Y * y[i]);
        }

        // A mean, unlike a sum, has second derivatives: so has Brennen's exponent, and a quadratic b.
        double byMean = _form is null ? attraction * h.Y : 0,
            byCross = crowding - (attraction * h.X * inverseB);
        (double[] roots, double[] partialA, double[]? interactions, double[]? cross) = (
            _roots,
            _partialA,
            _model.Interactions,
            _model.CrossCovolumes
        );
        for (int i = 0; i < n; i++)
        {
            double constant = m[i] + (byMean * y[i]),
                byM = 1 + m[i],
                byRoot = -2 * density * h.F * roots[i];
            double byB = -attraction * ((h.XX * b[i]) + (h.XY * y[i])),
                byY = byMean - (attraction * ((h.XY * b[i]) + (h.YY * y[i])));
            double byH = -density * partialA[i],
                byA = -density * dh[i];
            for (int j = 0; j <= i; j++)
            {
                double value =
                    constant
                    + (byM * m[j])
                    + (byB * b[j])
                    + (byY * y[j])
                    + (byH * dh[j])
                    + (byA * partialA[j])
                    + (byRoot * roots[j] * (interactions is null ? 1 : 1 - interactions[(i * n) + j]));
                value += cross is null ? 0 : byCross * ((2 * cross[(i * n) + j]) - _partialB[i] - _partialB[j]);
                hessian[(i * n) + j] = hessian[(j * n) + i] = value;
            }
        }
    }

    public override double TemperatureSlopes(double density, Span<double> slopes)
    {
        for (int i = 0; i < _n && !_hasSlopes; i++)
        {
            Dual<Real> root = _model.Components[i].RootCohesion(new Dual<Real>(Temperature, Temperature));
            _rootSlopes[i] = root.Value == 0 ? 0 : root.Slope.Value / root.Value;
        }

        _hasSlopes = true;
        Span<double> weighted = _scratch.AsSpan(0, _n);
        double sum = 0,
            a = 0;
        for (int i = 0; i < _n; i++)
        {
            sum += weighted[i] = _weighted[i] * _rootSlopes[i];
            a += _x[i] * _rootSlopes[i] * _partialA[i];
        }

        Jet h = Shape(density);
        for (int i = 0; i < _n; i++)
        {
            double partners = _model.Interactions is { } k ? sum - DenseSolver.Dot(weighted, k.AsSpan(i * _n, _n)) : sum;
            double partialA = (_rootSlopes[i] * _partialA[i]) + (2 * _roots[i] * partners);
            slopes[i] = -density * ((partialA * h.F) + (a * ((h.X * _partialB[i] / _b) + (h.Y * SecondSlope(i, density)))));
        }

        return -density * a * h.F;
    }

    public override Jet Derivatives(double density)
    {
        Span<Jet> x = stackalloc Jet[_n];
        for (int i = 0; i < _n; i++)
        {
            x[i] = _x[i];
        }

        return _model.ResidualHelmholtz<Jet>(new(Temperature, Temperature, 0, 0, 0, 0), new(density, 0, density, 0, 0, 0), x);
    }

    public override bool IsCondensed(double density)
    {
        double packing = _b * density / (1 + (Shift * density));
        return _form is null
            ? BrennenPackings.IsCondensed(packing, _a / _b, _second)
            : _a / _b > _form.CriticalCohesion && packing > _form.OmegaB / _form.CriticalCompressibility;
    }

    /// <summary>Each term of ∂F/∂nᵢ is a constant times aᵢ, bᵢ or the second constant. The crowding is 1/(v − b).</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void WritePotentials(in Jet h, double density, double crowding, double common, Span<double> potentials)
    {
        double attraction = _a * density,
            byA = -density * h.F,
            byB = crowding - (attraction * h.X / _b);
        double bySecond = _form is null ? -attraction * h.Y : -crowding - (attraction * h.Y * density);
        double constant = _form is null ? common - (bySecond * _second) : common;
        (double[] partialA, double[] partialB, double[] seconds) = (_partialA, _partialB, _seconds);
        for (int i = 0; i < potentials.Length; i++)
        {
            potentials[i] = constant + (byA * partialA[i]) + (byB * partialB[i]) + (bySecond * seconds[i]);
        }
    }

    private double SelectQuadraticCovolume(double[] cross)
    {
        for (int i = 0; i < _n; i++)
        {
            _partialB[i] = DenseSolver.Dot(_x, cross.AsSpan(i * _n, _n));
        }

        double b = DenseSolver.Dot(_x, _partialB);
        for (int i = 0; i < _n; i++)
        {
            _partialB[i] = (2 * _partialB[i]) - b;
        }

        return b;
    }

    /// <summary>∂y/∂nᵢ.</summary>
    private double SecondSlope(int i, double density) => _form is null ? _seconds[i] - _second : density * _seconds[i];

    /// <summary>h, with X for β ∂/∂β and Y for ∂/∂y, where β = bρ.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Jet Shape(double density)
    {
        double packing = _b * density;
        if (_form is null)
        {
            // h = βⁿ⁻²/(n − 1).
            double power = _second - 2,
                inverse = 1 / (_second - 1),
                log = Math.Log(packing),
                f = Math.Exp(power * log) * inverse,
                byY = log - inverse;
            return new(
                f,
                power * f,
                byY * f,
                power * (power - 1) * f,
                (1 + (power * byY)) * f,
                ((byY * byY) + (inverse * inverse)) * f
            );
        }

        // h = ln(u₁/u₂)/((δ₁ − δ₂)β), with uₖ = 1 + y + δₖβ. It is homogeneous of degree −1 in β and 1 + y.
        double room = 1 + (_second * density),
            u1 = room + (_form.Delta1 * packing),
            u2 = room + (_form.Delta2 * packing);
        double hy = -1 / (u1 * u2),
            hyy = (u1 + u2) * hy * hy;

        // With r = u₁/u₂ as rounded, ln r/(r − 1) keeps its digits in a dilute gas, and its logarithm waits for one division
        // only.
        double ratio = u1 / u2,
            h = ratio == 1 ? 1 / u2 : Math.Log(ratio) * (1 / ((ratio - 1) * u2));
        double hx = -h - (room * hy),
            hxy = (-2 * hy) - (room * hyy);
        return new(h, hx, hy, (-2 * hx) - (room * hxy), hxy, hyy);
    }
}
