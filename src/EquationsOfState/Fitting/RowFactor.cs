using MathNet.Numerics.LinearAlgebra;

namespace EquationsOfState;

/// <summary>The triangle R of a tall matrix's QR factorisation, built a row at a time so that the matrix is never held.</summary>
internal sealed class RowFactor(int columns)
{
    private readonly double[,] _triangle = new double[columns, columns];

    /// <summary>Its diagonal is not negative.</summary>
    public Matrix<double> Triangle => Matrix<double>.Build.DenseOfArray(_triangle);

    /// <summary>Takes in a row by Givens rotations, which overwrite it.</summary>
    public void Add(double[] row)
    {
        for (int i = 0; i < columns; i++)
        {
            double length = Math.Sqrt((_triangle[i, i] * _triangle[i, i]) + (row[i] * row[i]));
            if (length == 0)
            {
                continue;
            }

            double cosine = _triangle[i, i] / length;
            double sine = row[i] / length;
            _triangle[i, i] = length;
            for (int j = i + 1; j < columns; j++)
            {
                double upper = _triangle[i, j];
                _triangle[i, j] = (cosine * upper) + (sine * row[j]);
                row[j] = (cosine * row[j]) - (sine * upper);
            }
        }
    }
}
